"""The pages of a shared railway: the dispatcher's, the instructor's and the projector's."""
