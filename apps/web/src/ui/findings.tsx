import { Badge, Button, Text } from '@mantine/core';
import { blocks, formatFigure, type Finding } from '@milkpool/figures';
import { useState, type ReactNode } from 'react';
import { SourceLink } from './sources';

function Place({ finding: { submissionId, file, row, column, reportId } }: { finding: Finding }): ReactNode {
  const linked = file !== undefined && submissionId !== undefined;
  const parts = [!linked && file, !linked && row && `row ${row}`, file && column && `column ${column}`];
  const text = [...parts, reportId && `report ${reportId}`].filter(Boolean).join(', ');
  if (!linked && !text) return null;
  return (
    <Text c="dimmed" fz={12}>
      {linked && <SourceLink source={{ submissionId, file, row }} />}
      {linked && text ? `, ${text}` : text}
    </Text>
  );
}

const AT_A_TIME = 25;

/** What blocks, then what only warns, each with its place. */
export function Findings({ findings, empty }: { findings: readonly Finding[]; empty?: string }): ReactNode {
  const [shown, setShown] = useState(AT_A_TIME);
  if (findings.length === 0) return empty && <Text c="dimmed">{empty}</Text>;
  const ordered = [...findings.filter(blocks), ...findings.filter((finding) => !blocks(finding))];
  return (
    <div>
      <ul className="finding-list">
        {ordered.slice(0, shown).map((finding, index) => (
          <li key={index}>
            <Badge color={blocks(finding) ? 'red' : 'yellow'} w={68} px={0} flex="none">
              {blocks(finding) ? 'Blocks' : 'Warning'}
            </Badge>
            <div>
              {finding.message}
              <Place finding={finding} />
            </div>
          </li>
        ))}
      </ul>
      {shown < findings.length && (
        <Button variant="default" mt="xs" onClick={() => setShown(shown * 4)}>
          Show more ({formatFigure(findings.length - shown)} left)
        </Button>
      )}
    </div>
  );
}
