import { expose } from 'comlink';
import { Sampling } from './sampling';

expose(new Sampling());
