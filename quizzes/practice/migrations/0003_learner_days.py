import django.utils.timezone
from django.db import migrations, models


class Migration(migrations.Migration):

    dependencies = [
        ('aspects', '0001_initial'),
        ('practice', '0002_lesson_modes'),
    ]

    operations = [
        migrations.AddField(
            model_name='answer',
            name='day',
            field=models.DateField(default=django.utils.timezone.localdate),
        ),
        migrations.AddField(
            model_name='answer',
            name='first',
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name='asked',
            name='unshown',
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name='card',
            name='expected_lapses',
            field=models.FloatField(default=0),
        ),
        migrations.AddField(
            model_name='card',
            name='lapses',
            field=models.PositiveIntegerField(default=0),
        ),
        migrations.AddField(
            model_name='card',
            name='last_day',
            field=models.DateField(default=django.utils.timezone.localdate),
        ),
        migrations.AddIndex(
            model_name='answer',
            index=models.Index(fields=['learner', 'day'], name='practice_an_learner_eac529_idx'),
        ),
    ]
