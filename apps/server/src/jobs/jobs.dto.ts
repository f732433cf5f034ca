import { ChoiceField, PageQuery } from '../http';
import { JOB_STATUSES, type JobStatus } from './job';

export class JobsQuery extends PageQuery {
  @ChoiceField(JOB_STATUSES, { optional: true }) status?: JobStatus;
}
