| Work | Measured | Target | Met |
|---|---|---|---|
| One cracked rectangle | **13 ×** concreteproperties (657 µs against 8.66 ms) | 10 × | yes |
| One cracked rectangle | **4.4 ×** structuralcodes (657 µs against 2.91 ms) | faster | yes |
| One prestressed rectangle | **12 ×** concreteproperties (341 µs against 3.97 ms) | 10 × | yes |
| One prestressed rectangle | **6.6 ×** structuralcodes (341 µs against 2.24 ms) | faster | yes |
| `cracked`, each of 100 000 in one call | **12000 ×** concreteproperties (695 ns against 8.66 ms) | 2000 × | yes |
| `cracked`, memory for 1 000 000 | 431 MB | under 1 GB | yes |
| `cracked`, ten times 100 000 | 13.7 × the time, 7.5 × the memory | at most 12 × | **no** |
| `long_term`, each of 100 000 in one call | **7600 ×** concreteproperties (515 ns against 3.92 ms) | 1000 × | yes |
| `long_term`, memory for 1 000 000 | 351 MB | under 1 GB | yes |
| `long_term`, ten times 100 000 | 11.9 × the time, 7.6 × the memory | at most 12 × | yes |
| One unbonded beam | **1.9 ×** OpenSeesPy (3.31 ms against 6.38 ms) | 20 × | **no** |
| `unbonded_capacity`, each of 10 000 in one call | **110 ×** OpenSeesPy (58.1 µs against 6.43 ms) | 500 × | **no** |
| `unbonded_capacity`, memory for 10 000 | 75 MB | under 1 GB | yes |
| `unbonded_capacity`, ten times 10 000 | 9.8 × the time, 3.0 × the memory | at most 12 × | yes |
| Import and first result | **1.3 ×** `import structuralcodes` (614 ms against 788 ms) | faster | yes |
| The whole site from scratch | 30.3 s | under 180 s | yes |

Measured on 2 cores (AMD EPYC) under Linux, with Python 3.11.7, numpy 2.4.6, pint 0.25.3, concreteproperties 0.7.0, structuralcodes 0.7.2, openseespy 3.7.1.2.
The OpenSeesPy model had 12 elements, 10 fibres and 5 steps.
