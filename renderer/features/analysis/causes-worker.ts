import { expose } from 'comlink';
import { Causes } from './causes';

expose(new Causes());
