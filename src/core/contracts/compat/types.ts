export interface Compatibility {
  /** `compatible` only when it is proven that every output of the producer is valid for the consumer. */
  result: 'compatible' | 'incompatible' | 'unknown';
  /** Sentences: why it does not fit, or what stood in the way of a proof. */
  reasons: string[];
  /** Sentences: what to change so that it fits. */
  suggestions: string[];
  /** A value that the producer may give and the consumer refuses, as checked with both schemas. */
  counterexample?: unknown;
}
