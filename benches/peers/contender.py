"""NumPy, CUDD, automata-lib and J, speaking as benches/contender.js does."""

import json
import resource
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from automata.fa.dfa import DFA
from automata.fa.nfa import NFA
from dd import cudd

Task = dict[str, Any]
VARIABLES = 25
# A block of 2^20 rows keeps NumPy's operands in the cache.
IN_BLOCK = 20


def evaluate(text: str, leaves: list[Any], xor: Callable[[Any, Any], Any]) -> Any:
    operators = {
        "K": lambda p, q: p & q,
        "A": lambda p, q: p | q,
        "C": lambda p, q: ~p | q,
        "E": lambda p, q: ~xor(p, q),
        "J": xor,
    }
    stack: list[Any] = []
    for symbol in reversed(text):
        stack.append(operators[symbol](stack.pop(), stack.pop()) if symbol in operators else leaves[ord(symbol) - 97])
    return stack[0]


ROWS = np.arange(1 << IN_BLOCK, dtype=np.uint32)
STRIPES = [np.packbits((ROWS >> bit & 1).astype(np.uint8)).view(np.uint64) for bit in range(IN_BLOCK)]


def with_numpy(task: Task) -> int:
    models = 0
    for block in range(1 << (VARIABLES - IN_BLOCK)):
        constants = [np.uint64((2**64 - 1) * (block >> bit & 1)) for bit in range(VARIABLES - IN_BLOCK)]
        models += int(np.bitwise_count(evaluate(task["text"], STRIPES + constants, np.bitwise_xor)).sum())
    return models


def with_cudd(task: Task) -> int:
    bdd = cudd.BDD()
    bdd.configure(reordering=False)
    # In order of first appearance, which suits a decision diagram better than the alphabet does.
    bdd.declare(*dict.fromkeys(filter(str.islower, task["text"])))
    leaves = [bdd.var(chr(97 + index)) for index in range(VARIABLES)]
    return int(bdd.count(evaluate(task["text"], leaves, lambda p, q: bdd.apply("xor", p, q)), nvars=VARIABLES))


def with_automata_lib(task: Task) -> dict[str, Any]:
    dfa = DFA.from_nfa(NFA.from_regex("(a|b)*a" + "(a|b)" * task["n"], input_symbols={"a", "b"}), minify=True)
    return {"states": len(dfa.states), "accepts": [dfa.accepts_input(word) for word in task["words"]]}


def race(work: Callable[[Task], Any], tasks: list[Task], runs: int) -> dict[str, Any]:
    def timed(task: Task) -> dict[str, Any]:
        times = []
        for _ in range(runs):
            start = time.perf_counter()
            answer = work(task)
            times.append(1000 * (time.perf_counter() - start))
        return {"answer": answer, "ms": statistics.median(times)}

    before = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    results = [timed(task) for task in tasks]
    return {"results": results, "megabytes": (resource.getrusage(resource.RUSAGE_SELF).ru_maxrss - before) * 1024 / 1e6}


def with_j(task: Task, runs: int) -> dict[str, Any]:
    """J is timed and measured by its own clock and allocator."""
    mark, text = (task[name].replace("'", "''") for name in ("mark", "text"))
    numbers = "a.i.r" if task["f"] == 1 else ",r"
    script = f"""x=: {task["f"]};({len(task["pairs"]) // 4} 2 2${" ".join(map(str, task["pairs"]))});'{mark}'=a.
        y=: {task["size"]}$'{text}'
        r=: x;:y
        0 0$(24j2": (#,r),(+/{numbers}),(7!:2'x;:y'),1000*{runs // 2}{{/:~6!:2&>{runs}#<'x;:y') 1!:2 (4)
    """
    console = [Path(sys.executable).with_name("jconsole"), "-jprofile"]
    printed = subprocess.run(console, input=script, capture_output=True, text=True, check=True).stdout
    length, total, space, ms = map(float, printed.split())
    return {"results": [{"answer": [length, total], "ms": ms}], "megabytes": space / 1e6}


if __name__ == "__main__":
    who, runs, tasks = sys.argv[1], int(sys.argv[2]), json.load(sys.stdin)
    works = {"NumPy": with_numpy, "CUDD": with_cudd, "automata-lib": with_automata_lib}
    print(json.dumps(with_j(tasks[0], runs) if who == "J" else race(works[who], tasks, runs)))
