#!/usr/bin/env python3
"""Marks a folder of answers through the tutor's batch route, and prints the marks as CSV.

The folder has a subfolder for each student, which has a file QUESTION.txt for each answer.
An answer that could not be judged gets an empty score: someone must look at it.
"""

import argparse
import codecs
import csv
import json
import math
import os
import re
import sys
import time
import urllib.error
import urllib.request
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Dict, List, Optional

Json = Dict[str, Any]

# Together, these keep a request under the server's default limit of 2 MB.
BATCH = 25
LARGEST_FILE = 20_000
TRIES = 5


@dataclass
class Mark:
    student: str
    question: str
    answer: str = ""
    score: Optional[float] = None
    verdict: str = ""
    message: str = ""


def read_text(file: Path) -> str:
    """Reads UTF-8, or the UTF-16 that Notepad and PowerShell write."""
    data = file.read_bytes()
    wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    return data.decode("utf-16" if wide else "utf-8-sig")


def read_questions(file: Path) -> Dict[str, Json]:
    questions = json.loads(read_text(file))
    if not isinstance(questions, dict) or not questions:
        raise ValueError("it must be an object with a key for each question")
    for name, question in questions.items():
        if not isinstance(question, dict) or "problem" not in question:
            raise ValueError(f"{name} has no problem")
        points = question.get("points", 1)
        if not isinstance(points, (int, float)) or not math.isfinite(points):
            raise ValueError(f"the points of {name} are not a number")
    return questions


def collect(student: Path, question: str) -> Mark:
    """A mark that has no verdict yet if there is an answer to send."""
    mark = Mark(student.name, question)
    files = [file for file in student.iterdir() if file.name.lower() == f"{question}.txt".lower()]
    try:
        if len(files) > 1 or any(file.is_symlink() or file.stat().st_size > LARGEST_FILE for file in files):
            raise ValueError(f"it must be one plain file of at most {LARGEST_FILE} bytes")
        mark.answer = read_text(files[0]) if files else ""
    except (OSError, ValueError) as fault:
        mark.verdict, mark.message = "unreadable", f"The file was not read: {fault}"
        return mark
    if not mark.answer.strip():
        mark.score, mark.verdict, mark.message = 0, "missing", f"{question}.txt is missing or empty."
    return mark


def check(server: str, items: List[Json], tries: int = TRIES) -> List[Json]:
    request = urllib.request.Request(
        server.rstrip("/") + "/api/v1/check/batch",
        json.dumps({"items": items}, ensure_ascii=False).encode(),
        {"Content-Type": "application/json"},
    )
    if os.environ.get("TUTOR_TOKEN"):
        request.add_unredirected_header("Authorization", "Bearer " + os.environ["TUTOR_TOKEN"])
    try:
        with urllib.request.urlopen(request, timeout=120) as reply:
            return list(json.load(reply)["results"])
    except urllib.error.HTTPError as refusal:
        if refusal.code != 429 or tries == 1:
            raise
        time.sleep(int(refusal.headers.get("Retry-After", "5")))
        return check(server, items, tries - 1)


def settle(mark: Mark, result: Json, points: float) -> None:
    if "error" in result:
        error = result["error"]
        if error.get("field", "answer") != "answer":
            sys.exit(f"Question {mark.question} is at fault: {error['detail']}")
        mark.verdict, mark.message = "unreadable" if error["status"] == 422 else "undecided", error["detail"]
        return
    mark.verdict, mark.message = result["verdict"], result["message"]
    if mark.verdict != "undecided":
        mark.score = points if result["correct"] else 0


def as_text(cell: str) -> str:
    """Keeps a spreadsheet from running a name or a message as a formula."""
    return re.sub(r"(^|;)(?=[\s\"]*[-=+@])", r"\1'", cell)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("questions", type=Path, help="JSON: a problem request, and any points, for each question")
    parser.add_argument("answers", type=Path, help="the folder of answers")
    parser.add_argument("--server", default="http://localhost:8080")
    given = parser.parse_args()
    try:
        questions = read_questions(given.questions)
    except (OSError, ValueError) as fault:
        sys.exit(f"{given.questions} was not read: {fault}")
    students = sorted(each for each in given.answers.glob("*") if each.is_dir() and not each.name.startswith((".", "__")))
    if not students:
        sys.exit(f"{given.answers} has no folder of a student.")

    marks = [collect(student, question) for student in students for question in questions]
    waiting = [mark for mark in marks if not mark.verdict]
    for start in range(0, len(waiting), BATCH):
        batch = waiting[start : start + BATCH]
        try:
            results = check(given.server, [{**questions[mark.question], "answer": mark.answer} for mark in batch])
        except (OSError, ValueError) as fault:
            sys.exit(f"The tutor at {given.server} did not mark the answers: {fault}")
        for mark, result in zip(batch, results):
            settle(mark, result, questions[mark.question].get("points", 1))

    with open(sys.stdout.fileno(), "w", encoding="utf-8-sig", errors="replace", newline="", closefd=False) as output:
        table = csv.writer(output)
        table.writerow(["student", "question", "score", "verdict", "message"])
        for mark in marks:
            table.writerow([as_text(mark.student), as_text(mark.question), mark.score, mark.verdict, as_text(mark.message)])


if __name__ == "__main__":
    main()
