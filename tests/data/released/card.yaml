# A bino with some higgsino, from weak-scale parameters. Masses are in GeV.
tb: 10          # tan(beta)
MG1: 300        # bino mass
MG2: 900        # wino mass
MG3: 2500       # gluino mass
At: 3800        # trilinear couplings: stop
Ab: 0           # sbottom
Al: 0           # stau
Am: 0           # smuon
mu: 360         # higgsino mass
MH3: 1500       # pole mass of A
Ml1: 1000       # left sleptons, by generation
Ml2: 1000
Ml3: 1000
Mr1: 1000       # right sleptons, by generation
Mr2: 1000
Mr3: 1000
Mq1: 2500       # left squarks, by generation
Mq2: 2500
Mq3: 2000
Mu1: 2500       # right up squarks, by generation
Mu2: 2500
Mu3: 2000
Md1: 2500       # right down squarks, by generation
Md2: 2500
Md3: 2000

# Standard Model inputs are optional.
AlfSMZ: 0.118   # alpha_s(M_Z)
MbMb: 4.18      # m_b(m_b)
Mtp: 172.6      # top pole mass
