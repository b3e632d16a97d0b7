import { prepareBatch } from '../../analysis/task-host.ts';
import { hostTasks } from './host.ts';

export default hostTasks(prepareBatch);
