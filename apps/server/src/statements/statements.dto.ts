import { DOCUMENT_FORMATS, type DocumentFormat } from '@milkpool/documents';
import { ChoiceField, IdField, OrderMonthParams, PageQuery, TextField } from '../http';
import { RevisionQuery } from '../revisions';
import { PAYMENTS, type ProducerRequest } from './producer-files.service';

class FormatQuery extends RevisionQuery {
  @ChoiceField(DOCUMENT_FORMATS, { optional: true, description: 'PDF by default.' })
  format: DocumentFormat = 'pdf';
}

export class DocumentParams extends OrderMonthParams {
  @TextField({ description: 'As the list of documents names it.' })
  kind!: string;
}

export class DocumentQuery extends FormatQuery {
  @TextField({ optional: true, description: 'The handler or report, as the list of documents names it.' })
  subject?: string;
}

export class HandlerDocumentsParams extends OrderMonthParams {
  @TextField()
  handlerId!: string;
}

export class ProducerStatementsQuery extends PageQuery {
  @IdField({ optional: true, description: 'The latest by default.' })
  revision?: number;

  @TextField({ optional: true, description: 'Part of a producer’s name or identifier.' })
  search?: string;
}

export class ProducerStatementParams extends OrderMonthParams {
  @TextField()
  producerId!: string;
}

export class ProducerStatementQuery extends FormatQuery {
  @TextField({ optional: true, description: 'By default, every report that holds the producer’s milk.' })
  reportId?: string;

  @ChoiceField(PAYMENTS, { optional: true, description: 'The final payment by default.' })
  payment: ProducerRequest['payment'] = 'final';
}
