| Work | Measured |
|---|---|
| One cracked rectangle | **29 ×** as fast as concreteproperties (293 µs against 8.45 ms) |
| One cracked rectangle | **11 ×** as fast as structuralcodes (293 µs against 3.21 ms) |
| One prestressed rectangle | **14 ×** as fast as concreteproperties (469 µs against 6.41 ms) |
| One prestressed rectangle | **7.6 ×** as fast as structuralcodes (469 µs against 3.58 ms) |
| `cracked`, each of 100 000 in one call | **92 000 ×** as fast as concreteproperties (122 ns against 11.2 ms) |
| `cracked`, memory for 1 000 000 | 337 MB |
| A million cracked rectangles | 9.8 × as long as the closed form in bare NumPy (116 ms against 11.8 ms) |
| `long_term`, each of 100 000 in one call | **10 000 ×** as fast as concreteproperties (394 ns against 3.96 ms) |
| `long_term`, memory for 1 000 000 | 339 MB |
| One ultimate moment | **19 ×** as fast as structuralcodes (458 µs against 8.93 ms) |
| An N–M curve of 69 points | **6.3 ×** as fast as structuralcodes (2.59 ms against 16.4 ms) |
| `ultimate`, each of 100 000 in one call | **36 000 ×** as fast as structuralcodes (254 ns against 9.16 ms) |
| `ultimate`, memory for 1 000 000 | 418 MB |
| One unbonded beam | **1.7 ×** as fast as OpenSeesPy (3.4 ms against 5.9 ms) |
| `unbonded_capacity`, each of 10 000 in one call | **82 ×** as fast as OpenSeesPy (68 µs against 5.55 ms) |
| `unbonded_capacity`, memory for 10 000 | 109 MB |
| Three axles on a bridge of three spans | **26 ×** as fast as PyCBA in steps of 0.15 m (27.2 ms against 705 ms) |
| `continuous` with creep, 30 and 300 spans | 17.6 ms in 50 MB and 91.9 ms in 57 MB |
| `continuous` with creep, 1 000 and 10 000 cases | 65.4 ms in 79 MB and 549 ms in 84 MB |
| `cracked_beam`, 30 and 300 spans | 48.2 ms in 49 MB and 279 ms in 60 MB |
| `section_at`, 10 000 and 100 000 positions | 19 ms in 59 MB and 96.3 ms in 148 MB |
| `envelope`, 10 000 and 100 000 positions | 37.7 ms in 59 MB and 286 ms in 70 MB |
| `envelope` of a vehicle, 30 and 300 spans | 191 ms in 64 MB and 1.87 s in 74 MB |
| Import and first result | **1.2 ×** as fast as `import structuralcodes` (618 ms against 741 ms) |
| A dossier of 40 checks, calculated and saved | 646 ms |
| A schedule of 10 000 rows, read, checked and saved as a workbook | 12.2 s |
| Run on a page: the download, uncompressed | 19.9 MB |
| Run on a page: from the button to the first result | 9.7 s |
| Run on a page: each later run | 39.2 ms |

Measured on 2 cores (AMD EPYC) under Linux, with Python 3.11.7, numpy 2.4.6, pint 0.25.3, concreteproperties 0.7.0, structuralcodes 0.7.2, openseespy 3.7.1.2, pycba 1.0.2.
The OpenSeesPy model had 12 elements, 10 fibres and 5 steps.
