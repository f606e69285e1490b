import json


def read_entries(path):
    with open(path, encoding="utf-8") as stream:
        lines = stream.read().splitlines()
    return [json.loads(line) for line in lines if line]


def write_entries(path, entries):
    with open(path, "w") as stream:
        for entry in entries:
            stream.write(json.dumps(entry) + "\n")
