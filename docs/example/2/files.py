import json


def write_entries(path, entries):
    with open(path, 'w') as stream:
        for entry in entries:
            stream.write(json.dumps(entry) + '\n')
