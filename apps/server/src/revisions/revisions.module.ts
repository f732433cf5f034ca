import { Module } from '@nestjs/common';
import { IntakeModule } from '../intake';
import { Checks } from './checks';
import { MonthViews } from './month-views';
import { RevisionStore } from './revision-store';
import { Revisions } from './revisions';
import { RevisionsController } from './revisions.controller';
import { Workings } from './workings';

const SHARED = [Checks, MonthViews, Revisions, RevisionStore, Workings];

@Module({ imports: [IntakeModule], controllers: [RevisionsController], providers: SHARED, exports: SHARED })
export class RevisionsModule {}
