# What Austrian German changes in de.yaml. Model-translated, and not reviewed by anyone.
months: Jänner, Februar, März, April, Mai, Juni, Juli, August, September, Oktober, November, Dezember
style_months_short: Jän., Feb., März, Apr., Mai, Juni, Juli, Aug., Sept., Okt., Nov., Dez.
