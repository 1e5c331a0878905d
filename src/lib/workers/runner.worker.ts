import { expose } from 'comlink';
import { Runner } from '../lab/tasks';

expose(new Runner());
