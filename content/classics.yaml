# The example bibliography, second half: YAML. The abstracts are short summaries written for this example.

- key: watson1953
  type: article
  title: "Molecular Structure of Nucleic Acids: A Structure for Deoxyribose Nucleic Acid"
  authors: ["Watson, James D.", "Crick, Francis H. C."]
  journal: Nature
  volume: 171
  issue: 4356
  pages: 737-738
  date: 1953-04-25
  issn: 0028-0836
  doi: 10.1038/171737a0
  pmid: 13054692
  abstract: Proposes that DNA is two helical chains, held together by specific pairs of bases.
  tags: [biology]
  selected: true

- key: franklin1953
  type: article
  title: Molecular Configuration in Sodium Thymonucleate
  authors: ["Franklin, Rosalind E.", "Gosling, Raymond G."]
  journal: Nature
  volume: 171
  issue: 4356
  pages: 740-741
  date: 1953-04-25
  doi: 10.1038/171740a0
  tags: [biology]

- key: fire1998
  type: article
  title: Potent and Specific Genetic Interference by Double-Stranded RNA in <i>Caenorhabditis elegans</i>
  authors: [Andrew Fire, SiQun Xu, Mary K. Montgomery, Steven A. Kostas, Samuel E. Driver, Craig C. Mello]
  journal: Nature
  volume: 391
  issue: 6669
  pages: 806-811
  date: 1998-02
  doi: 10.1038/35888
  pmid: 9486653
  tags: [biology]

- key: jinek2012
  type: article
  title: A Programmable Dual-RNA–Guided DNA Endonuclease in Adaptive Bacterial Immunity
  authors: [Martin Jinek, Krzysztof Chylinski, Ines Fonfara, Michael Hauer, Jennifer A. Doudna, Emmanuelle Charpentier]
  journal: Science
  volume: 337
  issue: 6096
  pages: 816-821
  date: 2012-08-17
  doi: 10.1126/science.1225829
  pmid: 22745249
  abstract: Shows that two RNAs direct the protein Cas9 to cut DNA at a chosen site, and that one engineered RNA can do the work of both.
  tags: [biology]

- key: harris2020
  type: article
  title: Array Programming with NumPy
  authors: [Charles R. Harris, K. Jarrod Millman, Stéfan J. van der Walt, Ralf Gommers, Pauli Virtanen,
    David Cournapeau, Eric Wieser, Julian Taylor, Sebastian Berg, Nathaniel J. Smith, Robert Kern, Matti Picus,
    others]
  journal: Nature
  volume: 585
  issue: 7825
  pages: 357-362
  date: 2020-09
  doi: 10.1038/s41586-020-2649-2
  abstract: Reviews the array concepts behind NumPy, and how the library ties scientific Python together.
  tags: [computing]
  links: {code: "https://github.com/numpy/numpy", website: "https://numpy.org"}

- key: farman1985
  type: article
  title: Large Losses of Total Ozone in Antarctica Reveal Seasonal ClO<sub>x</sub>/NO<sub>x</sub> Interaction
  authors: ["Farman, J. C.", "Gardiner, B. G.", "Shanklin, J. D."]
  journal: Nature
  volume: 315
  pages: 207-210
  date: 1985-05
  doi: 10.1038/315207a0
  tags: [earth sciences]

- key: vandesompel2001
  type: article
  title: Open Linking in the Scholarly Information Environment Using the OpenURL Framework
  authors: ["Van de Sompel, Herbert", "Beit-Arie, Oren"]
  journal: D-Lib Magazine
  volume: 7
  issue: 3
  date: 2001-03
  doi: 10.1045/march2001-vandesompel
  abstract: Describes links that carry a reference to the reader's own library, which decides where they lead.
  tags: [libraries]
  selected: true

- key: bush1945
  type: magazine
  title: As We May Think
  authors: ["Bush, Vannevar"]
  journal: The Atlantic Monthly
  volume: 176
  issue: 1
  pages: 101-108
  date: 1945-07
  tags: [computing, libraries]

- key: darwin1859
  type: book
  title: On the Origin of Species by Means of Natural Selection
  authors: [Charles Darwin]
  publisher: John Murray
  place: London
  date: 1859
  tags: [biology]

- key: ranganathan1931
  type: book
  title: The Five Laws of Library Science
  authors: ["Ranganathan, S. R."]
  publisher: Madras Library Association
  place: Madras
  date: 1931
  tags: [libraries]

- key: abramowitz1964
  type: book
  title: Handbook of Mathematical Functions with Formulas, Graphs, and Mathematical Tables
  editors: [Milton Abramowitz, Irene A. Stegun]
  series: Applied Mathematics Series
  series_number: 55
  publisher: National Bureau of Standards
  place: Washington, DC
  date: 1964
  tags: [mathematics]

- key: grice1975
  type: chapter
  title: Logic and Conversation
  authors: ["Grice, H. Paul"]
  editors: [Peter Cole, Jerry L. Morgan]
  booktitle: "Syntax and Semantics 3: Speech Acts"
  publisher: Academic Press
  place: New York
  pages: 41-58
  date: 1975

- key: payne1925
  type: thesis
  title: Stellar Atmospheres
  authors: ["Payne, Cecilia H."]
  degree: PhD thesis
  institution: Radcliffe College
  date: 1925
  tags: [physics]

- key: brundtland1987
  type: report
  title: Our Common Future
  authors: [{organization: World Commission on Environment and Development}]
  institution: United Nations
  number: A/42/427
  date: 1987
  tags: [earth sciences]

- key: niso2004
  type: standard
  title: The OpenURL Framework for Context-Sensitive Services
  authors: [{organization: National Information Standards Organization}]
  number: ANSI/NISO Z39.88-2004
  date: 2005
  tags: [libraries]

- key: perelman2002
  type: preprint
  title: The Entropy Formula for the Ricci Flow and Its Geometric Applications
  authors: [Grisha Perelman]
  date: 2002-11-11
  arxiv: math/0211159
  tags: [mathematics]

- key: rcore2024
  type: software
  title: "R: A Language and Environment for Statistical Computing"
  authors: [{organization: R Core Team}]
  publisher: R Foundation for Statistical Computing
  place: Vienna
  date: 2024
  url: https://www.R-project.org/
  tags: [computing]

- key: fisher1988
  type: dataset
  title: Iris
  authors: ["Fisher, R. A."]
  publisher: UCI Machine Learning Repository
  date: 1988
  doi: 10.24432/C56C76
  tags: [biology, machine learning]

- key: bernerslee1998
  type: webpage
  title: Cool URIs Don't Change
  authors: [Tim Berners-Lee]
  publisher: World Wide Web Consortium
  date: 1998
  url: https://www.w3.org/Provider/Style/URI
  tags: [computing, libraries]

- key: feynman1959
  type: talk
  title: There's Plenty of Room at the Bottom
  authors: [Richard P. Feynman]
  event: Annual meeting of the American Physical Society
  event_place: Pasadena, CA
  date: 1959-12-29
  tags: [physics]
