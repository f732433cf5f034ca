import { Module } from '@nestjs/common';
import { IntakeModule } from '../intake';
import { MarginInstalments } from './margin-instalments.service';
import { PremiumBook } from './premium-book.service';

export { MarginInstalments };

/** What a close needs of the margin programs. */
@Module({
  imports: [IntakeModule],
  providers: [MarginInstalments, PremiumBook],
  exports: [MarginInstalments, PremiumBook],
})
export class InstalmentsModule {}
