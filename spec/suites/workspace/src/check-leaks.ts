import { checkLeaksAfterEach } from 'rxjs-qt/angular/testing';

checkLeaksAfterEach();
