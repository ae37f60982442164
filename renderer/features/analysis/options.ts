import { createSignal } from 'solid-js';
import { DEFAULT_STATS_OPTIONS } from '../../../engine/analysis/statistics/types';

/** The sampling options of this window, which the inspector sets and the report uses too. */
export const [statsOptions, setStatsOptions] = createSignal(DEFAULT_STATS_OPTIONS);
