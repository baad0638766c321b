import pytest

from quizzes.classes.models import Classroom
from tests.quizzes.live.helpers import leader, make_room, phone
from tests.quizzes.live.questions.helpers import in_english


@pytest.fixture
def room(make_user, exams_remembered):
    instructor = make_user("vesna", "instructor")
    classroom = Classroom.objects.create(name="Strojovođe", instructor=instructor)
    return make_room(instructor, classroom=classroom)


@pytest.fixture
def lead(room):
    return in_english(leader(room))


@pytest.fixture
def ana(room, make_user):
    """A member of the class, with her account."""
    member = room.classroom.members.create(user=make_user("ana"))
    return in_english(phone(room, "Ana", member.user))


@pytest.fixture
def ivo(room):
    """A guest."""
    return in_english(phone(room, "Ivo"))
