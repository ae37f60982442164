import { derived } from './define';

/** `when` is 0 for payments at the end of each period, and otherwise at its start. */
const WHEN = '[when=0]';
const EARLY = 'early := IF(when, 1+rate, 1)';
const LOAN = `rate, period, periods, present, [future=0], ${WHEN}`;
const SPAN = 'rate, periods, present, first, last, when';
const OVER_SPAN =
  'needs rate>0, present>0, first>=1, last>=first, last<=periods, OR(when=0, when=1); each := TRUNC(first)+UP.TO(TRUNC(last)-TRUNC(first))';

// prettier-ignore
export const DERIVED_FINANCE = [
  derived(`PMT(rate, periods, present, [future=0], ${WHEN})`, `needs periods<>0; ${EARLY}; IF(rate=0, -(present+future)/periods, -(present+(present+future)/((1+rate)^periods-1))*rate/early)`, 'The payment in each period of a loan.'),
  derived(`FV(rate, periods, payment, [present=0], ${WHEN})`, `${EARLY}; growth := (1+rate)^periods; -present*growth-payment*IF(rate=0, periods, early*(growth-1)/rate)`, 'The future value of a sum and of even payments.'),
  derived(`PV(rate, periods, payment, [future=0], ${WHEN})`, `${EARLY}; discount := (1+rate)^-periods; -future*discount-payment*IF(rate=0, periods, early*(1-discount)/rate)`, 'The present value of even payments and of a final sum.'),
  derived(`NPER(rate, payment, present, [future=0], ${WHEN})`, `${EARLY}; level := payment*early/rate; IF(rate=0, -(present+future)/payment, LN((level-future)/(level+present))/LN(1+rate))`, 'The number of periods that a loan runs.'),
  derived(`IPMT(${LOAN})`, `needs period>=1, period<=periods; ${EARLY}; IF(AND(when, period=1), 0, rate/early*FV(rate, period-1, PMT(rate, periods, present, future, when), present, when))`, 'The interest in one payment.'),
  derived(`PPMT(${LOAN})`, 'PMT(rate, periods, present, future, when)-IPMT(rate, period, periods, present, future, when)', 'The principal in one payment.'),
  derived(`CUMIPMT(${SPAN})`, `${OVER_SPAN}; SUM(IPMT(rate, each, periods, present, 0, when))`, 'The interest paid from one period to another.'),
  derived(`CUMPRINC(${SPAN})`, `${OVER_SPAN}; SUM(PPMT(rate, each, periods, present, 0, when))`, 'The principal paid from one period to another.'),
  derived('NPV(rate, {payment}…)', 'SUM(payment/(1+rate)^(1+UP.TO(ROWS(payment)-1)))', 'The present value of payments at the end of each period.'),
  derived('XNPV(rate, {payments}, {dates})', 'days := TRUNC(dates)-TRUNC(INDEX(dates, 1)); SUM(payments/(1+rate)^(days/365))', 'The present value of payments on given dates.'),
  derived('MIRR({payments}, finance_rate, reinvest_rate)', 'n := ROWS(payments); gains := NPV(reinvest_rate, (payments+ABS(payments))/2); costs := NPV(finance_rate, (ABS(payments)-payments)/2); (gains/costs*(1+reinvest_rate)^n/(1+finance_rate))^(1/(n-1))-1', 'The modified internal rate of return.'),
  derived('EFFECT(rate, periods)', 'needs rate>0, periods>=1; n := TRUNC(periods); (1+rate/n)^n-1', 'The effective yearly rate of one that is compounded so often.'),
  derived('RRI(periods, present, future)', 'needs periods>0; (future/present)^(1/periods)-1', 'The rate at which one sum grows to another.'),
  derived('PDURATION(rate, present, future)', 'needs rate>0, present>0; LN(future/present)/LN(1+rate)', 'The periods in which one sum grows to another.'),
  derived('FVSCHEDULE(present, {rates})', 'present*PRODUCT(1+rates)', 'The future value after a series of rates.'),
  derived('SLN(cost, salvage, life)', '(cost-salvage)/life', 'Straight-line depreciation in one period.'),
  derived('SYD(cost, salvage, life, period)', 'needs period>0, period<=life; 2*(cost-salvage)*(life-period+1)/life/(life+1)', 'Depreciation in one period by the sum of the years’ digits.'),
  derived('DDB(cost, salvage, life, period, [factor=2])', 'needs period>=1, period<=life, factor>0; share := MIN(factor/life, 1); left := cost*(1-share)^(period-1); MAX(0, MIN(left*share, left-salvage))', 'Declining-balance depreciation in one period.'),
  derived('DB(cost, salvage, life, period, [months=12])', 'needs period>=1, period<=life+1, months>=1, months<=12; n := TRUNC(period); share := ROUND(1-(salvage/cost)^(1/life), 3); first := share*months/12; cost*IF(n=1, first, (1-first)*(1-share)^(n-2)*share*IF(n>life, 1-months/12, 1))', 'Fixed declining-balance depreciation in one period.'),
].flat();
