"""What becomes of a class's exams when it is archived, or one of its instructors leaves."""

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from quizzes.classes.models import Classroom
from quizzes.exams import attempts
from quizzes.exams.models import Exam


def has_results(classroom: Classroom) -> bool:
    """An exam that was begun counts even if its papers were erased: its sheet says so."""
    return classroom.exams.exclude(begun=None).exists()


def close_exams(classroom: Classroom) -> None:
    """Let nobody start any more. Raises ValidationError while somebody is writing."""
    for listed in classroom.exams.filter(published=True):
        exam = attempts.locked(listed)
        if exam.running().exists():
            problem = _("Somebody is still writing “%(title)s”. Wait, or end that exam first.")
            raise ValidationError(problem % {"title": exam.title})
        if exam.phase == "waiting" and not exam.begun:
            Exam.objects.filter(pk=exam.pk).update(published=False)
        elif exam.phase != "closed":
            attempts.close(exam)


def keep_own_questions(classroom: Classroom, author_id: int) -> None:
    """Store the latest corrections in exams not yet begun. The author's later ones stay out."""
    for listed in classroom.exams.filter(begun=None):
        exam = attempts.locked(listed)
        Exam.objects.filter(pk=exam.pk).update(design=attempts.current_blueprint(exam).stored())
