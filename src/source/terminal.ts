import type { Observable, OperatorFunction } from 'rxjs';

/** A last step of a `pipe` that gives a `Result` instead of an Observable. */
export interface Terminal<T, Result> {
  (source: Observable<T>): Result;
  /** Exists in the type alone, and picks the overloads of `pipe` that end in a terminal. */
  readonly endsPipe: true;
}

declare module 'rxjs' {
  // An operator that is typed loosely matches these too. The default then gives what RxJS would.
  // prettier-ignore
  interface Observable<T> {
    pipe<R = Observable<unknown>>(last: Terminal<T, R>): R;
    pipe<A, R = Observable<unknown>>(op1: OperatorFunction<T, A>, last: Terminal<A, R>): R;
    pipe<A, B, R = Observable<unknown>>(op1: OperatorFunction<T, A>, op2: OperatorFunction<A, B>, last: Terminal<B, R>): R;
    pipe<A, B, C, R = Observable<unknown>>(op1: OperatorFunction<T, A>, op2: OperatorFunction<A, B>, op3: OperatorFunction<B, C>, last: Terminal<C, R>): R;
    pipe<A, B, C, D, R = Observable<unknown>>(op1: OperatorFunction<T, A>, op2: OperatorFunction<A, B>, op3: OperatorFunction<B, C>, op4: OperatorFunction<C, D>, last: Terminal<D, R>): R;
    pipe<A, B, C, D, E, R = Observable<unknown>>(op1: OperatorFunction<T, A>, op2: OperatorFunction<A, B>, op3: OperatorFunction<B, C>, op4: OperatorFunction<C, D>, op5: OperatorFunction<D, E>, last: Terminal<E, R>): R;
    pipe<A, B, C, D, E, F, R = Observable<unknown>>(op1: OperatorFunction<T, A>, op2: OperatorFunction<A, B>, op3: OperatorFunction<B, C>, op4: OperatorFunction<C, D>, op5: OperatorFunction<D, E>, op6: OperatorFunction<E, F>, last: Terminal<F, R>): R;
    pipe<A, B, C, D, E, F, G, R = Observable<unknown>>(op1: OperatorFunction<T, A>, op2: OperatorFunction<A, B>, op3: OperatorFunction<B, C>, op4: OperatorFunction<C, D>, op5: OperatorFunction<D, E>, op6: OperatorFunction<E, F>, op7: OperatorFunction<F, G>, last: Terminal<G, R>): R;
    pipe<A, B, C, D, E, F, G, H, R = Observable<unknown>>(op1: OperatorFunction<T, A>, op2: OperatorFunction<A, B>, op3: OperatorFunction<B, C>, op4: OperatorFunction<C, D>, op5: OperatorFunction<D, E>, op6: OperatorFunction<E, F>, op7: OperatorFunction<F, G>, op8: OperatorFunction<G, H>, last: Terminal<H, R>): R;
    pipe<A, B, C, D, E, F, G, H, I, R = Observable<unknown>>(op1: OperatorFunction<T, A>, op2: OperatorFunction<A, B>, op3: OperatorFunction<B, C>, op4: OperatorFunction<C, D>, op5: OperatorFunction<D, E>, op6: OperatorFunction<E, F>, op7: OperatorFunction<F, G>, op8: OperatorFunction<G, H>, op9: OperatorFunction<H, I>, last: Terminal<I, R>): R;
  }
}
