/** Entries as they stand on drawings and datasheets, with what each means. They are model-labelled. */

/** In each line, spellings with ` | ` between them, and after ` => ` what they all give. */
function table(text) {
  return text
    .trim()
    .split(/\n+/)
    .flatMap((line) => {
      const [spellings, meaning] = line.split(' => ');
      return spellings.split(' | ').map((spelling) => [spelling, meaning]);
    });
}

/** The lower limit, the nominal, the upper limit and the unit. */
export const INPUTS = table(`
10.02/9.98 | 9.98/10.02 | 10.02 / 9.98 | 9.98-10.02 | 9.98 – 10.02 | 9.98—10.02 | 9.98‑10.02 | 10.02-9.98 => 9.98 10 10.02
9.98 to 10.02 | 9.98 TO 10.02 | 9.98~10.02 | 9.98...10.02 | 9.98 ... 10.02 | ９.９８～１０.０２ | 4X Ø10.02/9.98 THRU => 9.98 10 10.02
.2500/.2495 | Ø.2495-.2500 | ⌀ .2500 / .2495 | DIA .2500/.2495 | .2495/.2500 DIA | φ.2495/.25 => 0.2495 0.24975 0.25
.2500/.2495" | .2495"-.2500" | .2495/.2500 IN | .2495 to .2500 inches | 0.2495 - 0.25 in. => 0.2495 0.24975 0.25 in
10/9.98 | 9.98/10 | 9.98-10 => 9.98 9.99 10
Ø25/24 | Ø24-25 | 24 to 25 | 24~25 => 24 24.5 25
2.7V to 5.5V | 2.7 to 5.5 V | 2.7V-5.5V | 2.7–5.5 VDC | 2.7V~5.5V | 2.7 V … 5.5 V | 2.7V/5.5V | 2.7v to 5.5v | 2V7 to 5V5 => 2.7 4.1 5.5 V
-40°C to +85°C | −40 to 85 °C | -40...+85 °C | -40 ~ +85℃ | -40/+85 °C | –40 °C – 85 °C | -40 to 85 deg C | -40-85°C => -40 22.5 85 °C
+85 to -40 °C | -40 TO +85 DEG C | -40 to 85 degrees Celsius | -40 °C to 185 °F | -40 to 85 ºC | -40..85 ° C => -40 22.5 85 °C
4-20 mA | 4...20mA | 4 to 20 milliamps | 4mA-20mA | 4 mA to 0.02 A => 4 12 20 mA
100-240 VAC | 100~240V AC | 100 – 240 Vrms | 100 to 240 V (AC) => 100 170 240 V
20 Hz to 20 kHz | 20Hz-20KHz | 20 HZ - 20 KHZ => 20 10010 20000 Hz
1k to 5k | 1k-5k | 1000 to 5k => 1000 3000 5000
0 to -5 V | -5 to 0 V | -5-0 V => -5 -2.5 0 V
5-10% | 5% to 10% | 5 to 10 percent => 0.05 0.075 0.1
1/4 to 3/8 in | 1/4"-3/8" | ¼ to ⅜ in | [1/4, 3/8] in => 0.25 0.3125 0.375 in
1.225/1.25/1.28 V | 1.225 min 1.25 typ 1.28 V max | 1.225 V / 1.25 V / 1.28 V | 1.28/1.25/1.225 V => 1.225 1.25 1.28 V
4.75 V min, 5.25 V max | 4.75 min 5.25 V max | 4.75V MIN / 5V TYP / 5.25V MAX | 4.75-5.0-5.25 V => 4.75 5 5.25 V
99/100/101 | 100 ∓1 | 100 -/+1 | □100 ±1 | (4X) Ø100 ±1 | 4 PL R100 ±1 => 99 100 101
1e-3-2e-3 | 1E-3/2E-3 => 0.001 0.0015 0.002
10 ±0.1 [mm] | 10 (mm) ±0.1 => 9.9 10 10.1 mm
10/12/15 V => 10 12 15 V
1/2/4 mA => 1 2 4 mA
-5/0/+3 mV => -5 0 3 mV
45/50/60 % => 0.45 0.5 0.6
+0.1/-0.05 | -0.05/+0.1 => -0.05 0 0.1
0/-0.013 | +0/−0.013 => -0.013 0 0

R5 ±0.1 | R 5±0.1 | SR5 ±0.1 | ∅5±0.1 | ø5 +/-0.1 | Φ5 ±0.1 | SØ5 ±0.1 | R5.0 ±.1 | CR5 +0.1/-0.1 => 4.9 5 5.1
4X Ø5 ±0.1 | 4x Ø5 ±0.1 | 4×Ø5±0.1 | 4 X ⌀5 ±0.1 | 4-Ø5 ±0.1 | 2X R5 ±0.1 | 12X 5 ±0.1 | Dia. 5 ±0.1 => 4.9 5 5.1
5 ±0.1 TYP | 5 ±0.1 typ. | 5 ±0.1 (TYP) | 5 ±0.1 THRU ALL | 5 ±0.1 4 PLCS | 5 ±0.1 (4X) | 5 ±0.1 Ⓔ | 5±0.1, typical => 4.9 5 5.1
5 (±0.1) | 5(±0.1) | (5 ±0.1) | 5 +/− 0.1 | 5 ＋/－ 0.1 | 5 ±(0.1) | 5 2% | 5 (2%) => 4.9 5 5.1
25 (+0.1/-0.05) | 25(+0.1 -0.05) | 25 (+0.1, −0.05) | 25 (-0.05/+0.1) | 25 +0.1; -0.05 => 24.95 25 25.1
25 mm (+0.1/-0.05) | 25 (+0.1/-0.05) mm | 25MM +0.1/-0.05 | 25 millimetres +100/-50 microns => 24.95 25 25.1 mm
0.5 MAX | 0.5 max | 0.5MAX. | .5 Max | 0.5 (max) | R0.5 MAX | R0.5 max | max. 0.5 | MAX 0.5 | 0.5 maximum | 0.5 MAX TYP => 0 0.25 0.5
10 µA max | 10uA MAX | 10 UA MAX | max 10 µA => 0 5 10 µA
2 MIN | 2MIN | 2 minimum | R2 MIN | 2 (min) | MIN. 2.0 | Ø2 MIN => 2 _ _
2 mm min | 2 mm MIN | 2 mm min. => 2 _ _ mm
5 A min => 5 _ _ A
±0.05 | +/-0.05 | ± .05 | +-0.05 | ±0.05 TYP | ±5% => -0.05 0 0.05
±2 mV | ±2mV max | +/- 2 millivolts | ±1.5 mV ±500 µV => -2 0 2 mV
±2 °C => -2 0 2 °C

3/8 ±1/64 | ⅜ ±1/64 | 3/8 +1/64/-1/64 | 3/8 +1/64 -1/64 | 3/8±.015625 => 0.359375 0.375 0.390625
1-1/2" ±1/16" | 1 1/2 ±1/16 in | 1½″ ±1/16 => 1.4375 1.5 1.5625 in
30° ±30' | 30°±0°30′ | 30° ±0.5° | 30 DEG ±30' | 30° ±1/2° | 30° ±1800" | 30° +30'/-30' | 29°30' to 30°30' => 29.5 30 30.5 deg

Ø25k6 | ⌀25 k6 | Ø 25k6 | ∅25k6 (+0.015/+0.002) | Ø25k6 +0.015/+0.002 | 2X Ø25k6 | φ25k6 => 25.002 25 25.015 mm
50d9 | Ø50d9 | 50 d9 (-0.080/-0.142) | 50d9 TYP => 49.858 50 49.92 mm
25H7 | Ø25H7 THRU | Ø25 H7 (+0.021/0) | 25 H7(+0.021/-0) | 25 H7 +0.021/0 | 25 H7 (0/+0.021) => 25 25 25.021 mm
25 H7 (25.021/25.000) | 25 H7 (+21/0 µm) | 25 H7 (+21/0) µm | 25 H7 Ⓔ | 25H7 mm => 25 25 25.021 mm
25h6 | 25 h6 (0/-0.013) | 25 h6 0/-0.013 => 24.987 25 25 mm
Ø25e8 => 24.927 25 24.96 mm
Ø25m6 => 25.008 25 25.021 mm
25js6 | 25 js6 ±0.0065 => 24.9935 25 25.0065 mm

10k 1% | 10k, 1% | 10k/1% | 10 k 1 % | 10k (1%) | 10k, ±1% | 10k (±1%) | 0.01MEG 1% => 9900 10000 10100
10kΩ 1% | 10 KOHM 1% | 10K ohm ±1% | 10 k ohms ±1% | 10 kilohm ±1% | 10 kilo-ohms ±1% | 10 K Ω ±1% => 9.9 10 10.1 kΩ
100nF 10% | 100 NF ±10% | 100 nanofarads ±10% => 90 100 110 nF
(123 ± 3) g | (123±3)g | (123 +/- 3) grams | (123 g ± 3 g) | (1.23 ± 0.03)×10² g => 120 123 126 g
(1.2 ± 0.1)e-3 | (1.2 ± 0.1)E-03 | (1.2±0.1) × 10^-3 | (1.2 ± 0.1)·10⁻³ | (0.12 ± 0.01) % => 0.0011 0.0012 0.0013
(100 ± 5%) V | (1 ± 5%)e2 V => 95 100 105 V
2 V ±(0.08% + 2 mV) | 2.000 V ±(0.08% + 0.002 V) | 2 V ± (0.08 % of reading + 2 mV) | 2 V ±0.08% ±2 mV => 1.9964 2 2.0036 V
10k ±1% ±0.5% | 10k 1% ±50 | 10k ±100 ±5000 ppm => 9850 10000 10150
10 +0.2/-0.1 ±1% => 9.8 10 10.3
3.3 VDC ±5% | 3V3 ±5% | 3.3 Vdc 5% | 3.3 volts ±5% | 3.3 V DC ±5% => 3.135 3.3 3.465 V
16 MHz ±30 PPM | 16MHZ ±30ppm | 16 MHz 30 ppm | 16 megahertz ±30 ppm => 15.99952 16 16.00048 MHz
4.4+/-0.9 meter | 4.4 Metres ±0.9 | 4.4 m ±90 CM => 3.5 4.4 5.3 m
10 N m ±1 | 10 N-m ±1 | 10 N.m ±10% | 10 N · m ±1 => 9 10 11 N·m
20 dBm ±1 | 20 dBm ±1 dB | 20 ±1 dBm | 19 to 21 DBM | [19 dBm, -9 dBW] => 19 20 21 dBm
0 ±1 ~rectangular | ±1 ~Rect | -1 to 1 ~ UNIFORM | ±1 ~gaussian(4σ) | [-1, 1] ~ANY | -1~1 ~any => -1 0 1
`);

export const NUMBERS = table(`
25 BSC | 25 BASIC | 25 REF | 25 (REF) | 25 ref. | 25 TYP | 25 NOM | Ø25 | Ø25 THRU | R25 TYP | 4X R25 | 4X 25 => 25
25.4 mm REF | R25.4 mm | 25.4 MM | 25.4 millimeters => 25.4 mm
R0.25 | R.25 | 1/4 | ¼ | 1⁄4 => 0.25
1/4 in | 1/4" | 1/4in | 1/4 INCH | ¼″ | 1/4'' | 4/16" | R1/4 in | Ø1/4” => 0.25 in
1-1/2" | 1 1/2 in | 1½" | 1–1/2 in. | 1 - 1/2 inches => 1.5 in
-1-1/2 | -1 1/2 => -1.5
5' 6" | 5'-6" | 5′6″ => 66 in
1/4 W | 1/4w | 1/4 Watt => 0.25 W
1/10 W => 0.1 W
1/3 HP => 1/3 hp
45° 30' | 45°30′ | 45º 30’ | 45°30'00" | 45.5 degrees => 45.5 deg
-12° 30' 36" => -12.51 deg
45°20' => 136/3 deg
1MEG | 1 Meg | 1meg | 1×10^6 | 1 x 10⁶ | 1000 k => 1000000
25k6 => 25600
25e8 => 2500000000
2 min | 2 mins | 2 minutes => 2 min
10K | 10 kelvin | 10 °K => 10 K
100N | 100 newtons => 100 N
25 C => 25 C
1 megohm | 1 M ohm | 1 MEGOHM | 1 Meg Ω | 1 Megaohms => 1 MΩ
50 mOhm | 50 milliohms => 50 mΩ
100 KHz | 100 khz | 100 KHZ | 100 kilohertz => 100 kHz
100 PSI | 100 psig | 100 Psi => 100 psi
5 KG | 5 Kg | 5 kilograms => 5 kg
200 MPA | 200 Mpa => 200 MPa
10 UF | 10uf | 10 microfarad => 10 µF
5 msec | 5 milliseconds => 5 ms
100 mVpp | 100 mV p-p | 100 mVrms | 100 mv => 100 mV
2 Arms | 2 A RMS | 2 amps | 2 Amperes => 2 A
409 ft-lb | 409 ft lbs | 409 FT-LBS | 409 ft-lbf | 409 foot-pounds | 409 ft.-lb. | 409 ftlb => 409 ft·lbf
409 lb-ft | 409 lbf ft => 409 lbf·ft
12 in-lb | 12 in. lb | 12 inch-pounds => 12 in·lbf
12 oz-in => 12 ozf·in
5 Nmm | 5 N mm => 5 N·mm
2 lb-ft² => 2 lb·ft²
2 kg m2 | 2 kg m² | 2 kg-m^2 => 2 kg·m²
1500 min⁻¹ | 1500 min-1 | 1500 1/min | 1500 per minute => 1500 1/min
1500 r/min | 1500 Rpm => 1500 rpm
3 m s⁻¹ | 3 meters per second | 3 m / s | 3 M/S | 3 m s-1 => 3 m/s
3 MM/S | 3 mm/sec => 3 mm/s
0.6 W/m K | 0.6 W/(m K) | 0.6 W m-1 K-1 | 0.6 W m⁻¹ K⁻¹ | 0.6 W/m-K | 0.6 W/m.K => 0.6 W/(m·K)
50 PPM/°C | 50 ppm / deg C | 50 ppm per °C => 50 ppm/°C
20 ppm/year | 20 ppm/yr => 20 ppm/yr
1 mPa s | 1 mPa.s => 1 mPa·s
4 nV/rtHz | 4 nV/sqrt(Hz) => 4 nV/Hz^0.5
50 MPa√m => 50 MPa·m^0.5
0.013 s/m^(1/3) => 0.013 s/m^(1/3)
2 sq in | 2 IN2 => 2 in²
-3 dB | −3dB | -3 db | -3 decibels => -3 dB
`);

/** What the message must hold, with ` & ` between parts. */
export const REFUSED = table(`
(25) | ( 25 ) | (Ø25) => 25 REF & -25
(25.4 mm) => 25.4 mm REF & -25.4 mm
1.234(5) | 1.234 (5) | 1.234(5) V | 1.234(5)e-3 => 1.234 ±0.005 & 1.234 ±0.015
50/60 Hz => 50 to 60 Hz & =50/60
25.4/2 => 25.4 to 2 & =25.4/2
10-0.1 | 10 - 0.1 => 10 to 0.1 & 10 +0/-0.1
0.5-20 => 0.5 to 20 & thread
1 to 5k | 1-5k | 500 to 2 kHz | 20 to 20 kHz | 1-5×10^3 => its own unit or multiplier
1.25/1.225/1.28 V => in order
30' => 30 ft & 30 arcmin
45° 75' => fewer than 60
10 M => 10 m & 10M
10 NM => nm & Nm
50 MOHM => MΩ & mΩ
5 mw => mW & MW
2 Min | 2 min. => 2 MIN & 2 min
-5 MAX | 85 °C MAX | 10 dBm max => runs from 0
R47 ±1% => 47 ±1% & 0R47 ±1%
4N7 => 4 N7 & 4n7
1.2 ±0.1×10³ => (1.2 ±0.1)×10³ & 1.2 ±0.1e3
Ø25 H7 (+0.033/0) | 25 H7 +0.021/-0.021 | 25 H7 ±0.01 | 25 H7 (25.033/25) | 25H7 (+21/0) => H7 is +0.021/0 mm
±0.5% FS | ±1 LSB | ±(0.05% + 3 mV) => a part of
10 000 | 10 000 N => 10000
Ø10 H7 x 20 | Ø10H7 ↧15 => not understood
600H7 => no H7
25H7/g6 | Ø25 H7/g6 => a cell each
10 ±0.1 ± | R5 ± => must follow
10 ±0.1 MAX | R5 ±0.1 fillet | 4X Ø6.6 ±0.1 CBORE | 5 ~any | 25 deg X ±1 => not understood
2 V ±(0.08% + 2 digits) => each part with its unit
10k ±1% ±100 ppm/°C | 10 kΩ ±100 ppm/K => A drift
20 dBm ±5% => in dB
1 V ±1 dB => a gain
25 (+0.1/-0.05 => closing )
10,02/9,98 | Ø25,4 ±0,1 | ±0,05 | 0,5 MAX | (12,3 ± 0,3) g | 2,7 to 5,5 V | R0,5 MAX => decimal point
`);

export const LABELS = table(`
R47 | R1 | R1 max | R2 min | R1 typ | R1-R4 | R1-4 | R1/R2 | R1/2 | R1+R2 | R1 R2 | R12 C3 | R1 10k | R1 in | R47 1% | R1,2
C10 | U3 pin 4 | Q1 | D2 | L1 | J4-2 | TP1 | CR1 | SR2 | φ1 | Φ2 | Max 1 | Min 2 | Dia | RAD 1 | Rev 1.2 | v1.2.3 | 1.2.3
1N4148 | 2N2222 | 2N3904 | 1N5819 | 4N35 | 6N137 | 74HC595 | 74LS04 | 24C02 | 24LC256 | 93C46 | 18B20 | LM317 | 6A10 | 2SC1815 | 16F84
M6x1 | M6 | M8 x 1.25 | M6x1-6H | 4X M6 | 4 M6 THRU | 1/4-20 UNC | 1/4-20 | 1/2-13 UNC-2A | 10-32 | 4-40 UNC | #10-32 | 10-32 NF
.250-20 | .250-20 UNC-2B | 1/4 NPT | 1/4 NF | 1/8-27 NPT | G1/4 | 1-1/2-6 UNC | 1-8 UNC | Tr20x4 | 3/8" BSP
6061-T6 | 7075-T651 | 6061T6 | 356T6 | 5052-H32 | 2024-T3 | 17-4 PH | 18-8 | 304 SS | 100C6 | 42CrMo4 | Ti-6Al-4V | 6Al-4V | 4140 HT
2024-01-05 | 3/15/2024 | 15/3/24 | 1/2/3 | 15.03.2024 | 3/15 | 12/2024 | 2024/03 | 2024-03 | 2023-2024 | 5-Jan-24 | 12:30 | 2 PM
10/11/12 | 555/123/4567 | 4-8-12 | 5 min to 10 max | 24/7 | 50/50 | 10-20 | 555-1234 | 123-456-789 | 1st | 2nd | 3rd | 4th | 3D | 1a | 2b | 1(a) | 1) | 2x4 | 4x4 | 10x20 | 2 x 4 | 4X
1 X 45° | 0.5x45° | Ø10x20 | 10 x 20 mm | 20 mm H | 30 mm L | 2 in 1 | 3 in A | 230 V/50 Hz | 12 V, 2 A | 5V-2A | 100 1/4 W
10k 1% 0603 | 5 V supply | 3V3 rail | 10 NM torque wrench | 2 ADC | 2 arms | 12 bit | 10 pcs | 4 off | 100 PS | 5% 10%
±3 sigma | ±3σ | ± Tol | +/- | (see note 2) | (1 of 2) | (mm) | >5 | <=0.5 | ~5 | 1 to many | 2 to 3 weeks | 1 - overview | 90's
`).map(([label]) => label);
