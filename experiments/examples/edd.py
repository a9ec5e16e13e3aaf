"""Earliest due date first, as a command in a Ballast study: edd.py INSTANCE RESULT."""

import csv
import json
import re
import sys

instance, result = sys.argv[1:3]

with open(instance, newline="", encoding="utf-8") as file:
    # The budget stands above the header, on a line that starts with "# ".
    lines = file.readlines()
    jobs = list(csv.DictReader(lines[1:] if lines[0].startswith("# ") else lines))

jobs.sort(key=lambda job: (job.get("status") != "running", float(job["due"])))

# An apostrophe keeps a spreadsheet from taking a name like =A1 for a formula. It is no part of the name.
sequence = [re.sub(r"^'(?='*[-=+@])", "", job["job"]) for job in jobs]

with open(result, "w", encoding="utf-8") as file:
    json.dump({"solution": {"sequence": sequence}}, file)
