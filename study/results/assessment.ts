export interface AssessmentDetails {
  kind: 'assessment';
  victims: number;
  failures: number;
}
