/** Fields to merge into a station, an area or a track. A null takes the field away. */
export interface EntryEdit {
  id: string;
  change: Record<string, unknown>;
}

/** A change to a study that would make it acceptable. */
export interface Proposal<Text = string> {
  title: Text;
  conditions: Text[];
  /** What it costs the mission. */
  cost: Text;
  edits: EntryEdit[];
}
