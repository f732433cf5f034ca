/** The rows of the allocation table between gross utilization and producer milk, in order. */
export const STEPS = [
  { step: '42b', label: 'Other order milk, netted against milk shipped back', cite: '§ 1000.42(b)' },
  { step: '43d', label: 'Reconstituted for fluid use', cite: '§ 1000.43(d)' },
  { step: '1', label: 'Packaged inventory and packaged receipts', cite: '§ 1000.44(a)(1)' },
  { step: '2', label: 'Concentrated and nonfluid products used in Class II', cite: '§ 1000.44(a)(2)' },
  { step: '3i', label: 'Concentrated, nonfluid and other source cream', cite: '§ 1000.44(a)(3)(i)' },
  { step: '3ii', label: 'Unapproved or unidentified milk', cite: '§ 1000.44(a)(3)(ii)' },
  { step: '3iii', label: 'From exempt plants', cite: '§ 1000.44(a)(3)(iii)' },
  { step: '3iv', label: 'From producer-handlers', cite: '§ 1000.44(a)(3)(iv)' },
  { step: '3v', label: 'From dairy farmers for other markets', cite: '§ 1000.44(a)(3)(v)' },
  { step: '3vi', label: 'Excess from steps (1) and (2)', cite: '§ 1000.44(a)(3)(vi)' },
  { step: '4', label: 'Unregulated milk, by request', cite: '§ 1000.44(a)(4)' },
  { step: '5', label: 'Unregulated milk beyond Class I needs', cite: '§ 1000.44(a)(5)' },
  { step: '6', label: 'Other order bulk milk, by request', cite: '§ 1000.44(a)(6)' },
  { step: '7', label: 'Opening inventory', cite: '§ 1000.44(a)(7)' },
  { step: '8net', label: 'Unregulated milk, offset by milk shipped back', cite: '§ 1000.44(a)(8)' },
  { step: '8', label: 'Unregulated milk, pro rata', cite: '§ 1000.44(a)(8)' },
  { step: '9', label: 'Other order bulk milk, pro rata', cite: '§ 1000.44(a)(9)' },
  { step: '10', label: 'From pool plants', cite: '§ 1000.44(a)(10)' },
  { step: '11', label: 'Overage', cite: '§ 1000.44(a)(11)' },
] as const;

export type AllocationStep = (typeof STEPS)[number]['step'];

export const EVERY_STEP: readonly AllocationStep[] = STEPS.map(({ step }) => step);

/** The six parts of § 1000.44(a)(3). */
export const STEP_3: readonly AllocationStep[] = ['3i', '3ii', '3iii', '3iv', '3v', '3vi'];
