import { map, of } from 'rxjs';
import { toQPromise, type QPromise } from 'rxjs-qt';

export const text: QPromise<string> = of(1).pipe(map(String), toQPromise());
// @ts-expect-error The value is a string.
export const wrong: QPromise<number> = of(1).pipe(map(String), toQPromise());
