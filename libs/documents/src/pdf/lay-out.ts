import type { Block, Document } from '../model';
import { setLetterhead, setMargins } from './letterhead';
import { Paper } from './paper';
import { planTable, type Plan } from './set-table';
import { COLORS, leading, TEXT } from './style';
import type { TypeCase } from './type-case';

/** Decides where every word and rule of a document goes. */
export function layOut(document: Document, type: TypeCase): Paper {
  const paper = new Paper(type, document.landscape ?? false);
  setLetterhead(paper, document);

  const plans = document.blocks.map((block) => planBlock(paper, block));
  plans.forEach((plan, index) => {
    const isHeading = document.blocks[index]?.kind === 'heading';
    paper.makeRoom(plan.opening + (isHeading ? (plans[index + 1]?.opening ?? 0) : 0));
    plan.set();
  });

  setMargins(paper, document);
  return paper;
}

function planBlock(paper: Paper, block: Block): Plan {
  switch (block.kind) {
    case 'table':
      return planTable(paper, block);
    case 'heading':
      return planHeading(paper, block.text);
    case 'note':
      return planNote(paper, block.text);
  }
}

function planHeading(paper: Paper, text: string): Plan {
  const [above, below] = [6, 11];
  const lines = paper.wrap(text, TEXT.heading, paper.width);
  return {
    opening: above + lines.length * leading(TEXT.heading) + below,
    set(): void {
      const end = paper.writeLines(lines, paper.left, paper.y + above, TEXT.heading);
      paper.box(paper.left, end + 2, paper.width, 0.8, COLORS.accent);
      paper.y = end + below;
    },
  };
}

function planNote(paper: Paper, text: string): Plan {
  const lines = paper.wrap(text, TEXT.label, paper.width);
  return {
    opening: Math.min(lines.length, 3) * leading(TEXT.label),
    set(): void {
      // A note belongs to what is above it, so it sits in the space that a table leaves.
      paper.y -= 5;
      for (const line of lines) {
        paper.makeRoom(leading(TEXT.label));
        paper.y = paper.writeLines([line], paper.left, paper.y, TEXT.label);
      }
      paper.y += 10;
    },
  };
}
