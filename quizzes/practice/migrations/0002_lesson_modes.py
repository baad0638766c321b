from django.db import migrations, models


class Migration(migrations.Migration):

    dependencies = [
        ('practice', '0001_initial'),
    ]

    operations = [
        migrations.AlterField(
            model_name='round',
            name='mode',
            field=models.CharField(choices=[('quiz', 'Quiz'), ('retry', 'Second try'), ('study', 'Study'), ('drill', 'Look-alike drill'), ('oral', 'Oral cards'), ('mock', 'Mock exam'), ('lesson', 'Lesson'), ('test-out', 'Test of a unit')], max_length=10),
        ),
    ]
