import time


def save(entry, store, retries=5):
    # Write the entry, and back off if the store is busy.
    if not entry.changed:
        return
    entry.seen = time.time()
    for attempt in range(retries):
        if store.write(entry.key, entry.value, sync=True):
            return
        time.sleep(2**attempt)
    raise TimeoutError("the store is busy")
