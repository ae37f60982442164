import { expose } from 'comlink';
import { Sweeping } from './sweeping';

expose(new Sweeping());
