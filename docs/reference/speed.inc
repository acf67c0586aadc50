| Work | Measured | Target | Met |
|---|---|---|---|
| One cracked rectangle | **11 ×** concreteproperties (524 µs against 5.94 ms) | 10 × | yes |
| One cracked rectangle | **5.3 ×** structuralcodes (524 µs against 2.75 ms) | faster | yes |
| One prestressed rectangle | **10 ×** concreteproperties (300 µs against 3.13 ms) | 10 × | yes |
| One prestressed rectangle | **6.4 ×** structuralcodes (300 µs against 1.93 ms) | faster | yes |
| `cracked`, each of 100 000 in one call | **9708 ×** concreteproperties (612 ns against 5.94 ms) | 2000 × | yes |
| `cracked`, memory for 1 000 000 | 506 MB | under 1 GB | yes |
| `cracked`, ten times 100 000 | 13.1 × the time, 10.0 × the memory | at most 12 × | **no** |
| `long_term`, each of 100 000 in one call | **6800 ×** concreteproperties (460 ns against 3.13 ms) | 1000 × | yes |
| `long_term`, memory for 1 000 000 | 353 MB | under 1 GB | yes |
| `long_term`, ten times 100 000 | 10.7 × the time, 7.6 × the memory | at most 12 × | yes |
| One unbonded beam | **1.3 ×** OpenSeesPy (2.75 ms against 3.52 ms) | 20 × | **no** |
| `unbonded_capacity`, each of 10 000 in one call | **71 ×** OpenSeesPy (49.4 µs against 3.52 ms) | 500 × | **no** |
| `unbonded_capacity`, memory for 10 000 | 76 MB | under 1 GB | yes |
| `unbonded_capacity`, ten times 10 000 | 11.6 × the time, 3.0 × the memory | at most 12 × | yes |
| Import and first result | **0.9 ×** `import structuralcodes` (929 ms against 864 ms) | faster | **no** |
| The whole site from scratch | 40.8 s | under 180 s | yes |

Measured on 2 cores (AMD EPYC) under Linux, with Python 3.11.7, numpy 2.4.6, pint 0.25.3, concreteproperties 0.7.0, structuralcodes 0.7.2, openseespy 3.7.1.2.
The OpenSeesPy model had 12 elements, 10 fibres and 5 steps.
