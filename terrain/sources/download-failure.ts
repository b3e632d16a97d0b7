import { WordedError } from '../../common/errors.ts';
import type { Phrase } from '../../messages/values.ts';

export class DownloadFailure extends WordedError {
  /** Try this tile again, go on to the next, or stop asking the server. */
  readonly remedy: 'retry' | 'skip' | 'give up';

  constructor(message: Phrase, remedy: DownloadFailure['remedy']) {
    super(message);
    this.remedy = remedy;
  }
}
