| Work | Measured | Target | Met |
|---|---|---|---|
| One cracked rectangle | **13 ×** concreteproperties (476 µs against 6.38 ms) | 10 × | yes |
| One cracked rectangle | **5.6 ×** structuralcodes (476 µs against 2.68 ms) | faster | yes |
| One prestressed rectangle | **11 ×** concreteproperties (273 µs against 3.08 ms) | 10 × | yes |
| One prestressed rectangle | **7.1 ×** structuralcodes (273 µs against 1.93 ms) | faster | yes |
| `cracked`, each of 100 000 in one call | **10737 ×** concreteproperties (594 ns against 6.38 ms) | 2000 × | yes |
| `cracked`, memory for 1 000 000 | 433 MB | under 1 GB | yes |
| `cracked`, ten times 100 000 | 10.8 × the time, 7.5 × the memory | at most 12 × | yes |
| `long_term`, each of 100 000 in one call | **8356 ×** concreteproperties (368 ns against 3.08 ms) | 1000 × | yes |
| `long_term`, memory for 1 000 000 | 353 MB | under 1 GB | yes |
| `long_term`, ten times 100 000 | 13.5 × the time, 7.6 × the memory | at most 12 × | **no** |
| One unbonded beam | **1.9 ×** OpenSeesPy (2.72 ms against 5.12 ms) | 20 × | **no** |
| `unbonded_capacity`, each of 10 000 in one call | **124 ×** OpenSeesPy (41.3 µs against 5.12 ms) | 500 × | **no** |
| `unbonded_capacity`, memory for 10 000 | 76 MB | under 1 GB | yes |
| `unbonded_capacity`, ten times 10 000 | 12.1 × the time, 3.0 × the memory | at most 12 × | **no** |
| Import and first result | **1.2 ×** `import structuralcodes` (560 ms against 691 ms) | faster | yes |
| The whole site from scratch | 26.1 s | under 180 s | yes |

Measured on 2 cores (AMD EPYC) under Linux, with Python 3.11.7, numpy 2.4.6, pint 0.25.3, concreteproperties 0.7.0, structuralcodes 0.7.2, openseespy 3.7.1.2.
The OpenSeesPy model had 12 elements, 10 fibres and 5 steps.
