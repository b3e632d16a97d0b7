export function withLabels(sentence: string): string {
  return sentence;
}
