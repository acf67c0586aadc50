| Work | Measured | Target | Met |
|---|---|---|---|
| One cracked rectangle | **14 ×** concreteproperties (611 µs against 8.59 ms) | 10 × | yes |
| One cracked rectangle | **5.3 ×** structuralcodes (611 µs against 3.22 ms) | faster | yes |
| One prestressed rectangle | **11 ×** concreteproperties (376 µs against 4.01 ms) | 10 × | yes |
| One prestressed rectangle | **5.9 ×** structuralcodes (376 µs against 2.22 ms) | faster | yes |
| `cracked`, each of 100 000 in one call | **13000 ×** concreteproperties (694 ns against 8.91 ms) | 2000 × | yes |
| `cracked`, memory for 1 000 000 | 433 MB | under 1 GB | yes |
| `cracked`, ten times 100 000 | 11.5 × the time, 7.5 × the memory | at most 12 × | yes |
| `long_term`, each of 100 000 in one call | **7200 ×** concreteproperties (487 ns against 3.53 ms) | 1000 × | yes |
| `long_term`, memory for 1 000 000 | 353 MB | under 1 GB | yes |
| `long_term`, ten times 100 000 | 11.3 × the time, 7.6 × the memory | at most 12 × | yes |
| One unbonded beam | **1.8 ×** OpenSeesPy (1.99 ms against 3.58 ms) | 20 × | **no** |
| `unbonded_capacity`, each of 10 000 in one call | **84 ×** OpenSeesPy (48.4 µs against 4.05 ms) | 500 × | **no** |
| `unbonded_capacity`, memory for 10 000 | 76 MB | under 1 GB | yes |
| `unbonded_capacity`, ten times 10 000 | 9.7 × the time, 3.0 × the memory | at most 12 × | yes |
| Import and first result | **1.1 ×** `import structuralcodes` (745 ms against 786 ms) | faster | yes |
| The whole site from scratch | 35.9 s | under 180 s | yes |

Measured on 2 cores (AMD EPYC) under Linux, with Python 3.11.7, numpy 2.4.6, pint 0.25.3, concreteproperties 0.7.0, structuralcodes 0.7.2, openseespy 3.7.1.2.
The OpenSeesPy model had 12 elements, 10 fibres and 5 steps.
