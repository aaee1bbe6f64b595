import '../src/check-leaks';
import '../src/app/leaky.spec';
import '../src/app/order.spec';
import '../src/app/right.spec';
import '../src/app/strict.spec';
import '../src/app/time.spec';
