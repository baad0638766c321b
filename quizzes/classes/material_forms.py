"""The forms of a question's photo, and of a set of questions to study."""

from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from quizzes.classes import authoring, photos, study_sets
from quizzes.classes.forms import TextField
from quizzes.classes.models import OwnQuestion, Photo, StudySet

PHOTO_TYPES = ",".join(f"image/{name.lower()}" for name in photos.FORMATS)


class PhotoForm(forms.Form):
    photo = forms.FileField(
        label=_("Choose a photo"),
        help_text=_("Up to 10 MB and 50 megapixels. Its place and date are removed from the file."),
        required=False,
        widget=forms.FileInput({"accept": PHOTO_TYPES, "data-max-bytes": photos.MAX_BYTES}),
    )
    photo_description = TextField(
        label=authoring.LABELS["photo_description"],
        help_text=_("Read out to those who cannot see it. It should not give the answer away."),
        max_length=authoring.LONGEST["photo_description"],
        required=False,
    )
    remove_photo = forms.BooleanField(label=_("Remove the photo"), required=False)

    def __init__(self, data: QueryDict | None, files: Any, question: OwnQuestion) -> None:
        super().__init__(data, files, initial={"photo_description": question.photo_description})
        self.question = question
        self.fields["photo"].widget.attrs["data-too-large"] = photos.too_large()

    def clean_photo(self) -> Photo | None:
        upload = self.cleaned_data["photo"]
        try:
            return photos.cleaned_photo(upload.read(photos.MAX_BYTES + 1)) if upload else None
        except photos.BadPhoto as refusal:
            raise forms.ValidationError(str(refusal)) from refusal

    def ask_again(self) -> None:
        """A browser forgets its file when the page comes back with a fault elsewhere."""
        if self.is_bound and self.is_valid() and self.cleaned_data["photo"]:
            self.add_error("photo", gettext("Nothing was saved, so choose the photo again."))

    def attach(self) -> None:
        """Store a new photo and give it to the question. Save that in the same transaction."""
        chosen = self.cleaned_data
        if chosen["photo"]:
            photos.save_photos([chosen["photo"]])
            self.question.photo = chosen["photo"]
        elif chosen["remove_photo"]:
            self.question.photo = None
        has_photo = self.question.photo_id is not None
        self.question.photo_description = chosen["photo_description"] if has_photo else ""


class StudySetForm(forms.ModelForm):  # type: ignore[type-arg]
    """The instance brings the class and the topic."""

    title = TextField(label=_("Name of the set"), max_length=100)
    questions = forms.TypedMultipleChoiceField(
        coerce=int,
        error_messages={
            "required": _("Tick at least one question."),
            "invalid_choice": _("The questions have changed meanwhile. Check the ticks again."),
        },
    )

    class Meta:
        model = StudySet
        fields = ["title", "questions"]

    def __init__(self, data: QueryDict | None, instance: StudySet, author_id: int) -> None:
        self.offer = offer = study_sets.offer(instance, author_id)
        if instance.pk:
            ticked = list(instance.questions.values_list("pk", flat=True))
        else:
            ticked = [own.pk for own in offer.questions if own.item not in offer.in_exams]
        initial = {"title": instance.title or instance.topic, "questions": ticked}
        super().__init__(data, instance=instance, initial=initial)
        field = self.fields["questions"]
        assert isinstance(field, forms.ChoiceField)
        field.choices = [(question.pk, question.prompt) for question in offer.questions]

    def rows(self) -> list[tuple[OwnQuestion, bool, bool]]:
        """Return each question, whether it is ticked, and whether an exam asks it."""
        ticked = set(map(str, self["questions"].value()))
        return [
            (question, str(question.pk) in ticked, question.item in self.offer.in_exams)
            for question in self.offer.questions
        ]

    def clean(self) -> None:
        held = self.instance.classroom.study_sets
        if not self.instance.pk and held.count() >= study_sets.MAX_SETS:
            problem = gettext("A class may have %(most)d sets. Take an old one back first.")
            raise forms.ValidationError(problem % {"most": study_sets.MAX_SETS})
