"""The course: lessons as data, their order for each job, and the pages that teach them."""
