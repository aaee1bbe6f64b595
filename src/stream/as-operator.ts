import type { OperatorFunction } from 'rxjs';
import { runOrdered } from '../sequence/engine';
import type { Job } from '../sequence/job';

/** The job as an operator, which takes a stream's values as they are. */
export const asOperator =
  <T, R>(job: Job): OperatorFunction<T, R> =>
  (source) =>
    runOrdered(source, { ...job, awaitsItems: false });
