// The reader against Python itself: the same modules, parsed and imported.

import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { asImported, diskFiles, pythonWithDjango } from '../../../../test/support/python.js';
import { hasPython, output, scratch } from '../../../../test/support/tools.js';
import { enumsOfPythonFile, enumsOfPythonModule } from '../../locations/run/python.js';
import { python } from './index.js';

const { folder, write } = scratch();
const summaryOf = (one) => ({ description: asImported(one), line: one.place.line, localName: one.localName });

describe.runIf(hasPython())('the standard library', () => {
  test('each enum is read as importing gives it, or named as unread', async () => {
    const [root, executable] = output('python3', [
      '-c',
      'import os, sys; print(os.path.dirname(os.__file__), sys.executable, sep="\\n")',
    ]).split('\n');
    // enum.py is left out: its own enums derive from classes that it builds by hand.
    const paths = readdirSync(root, { recursive: true })
      .filter(
        (file) =>
          file.endsWith('.py') &&
          !/(^|\/)(tests?|idlelib|lib2to3|\w+-packages)\/|^enum\.py|__main__/.test(file),
      )
      .map((file) => `${root}/${file}`)
      .sort();
    const parsed = await python.readFiles(paths, diskFiles);
    const counts = { modules: 0, equal: 0, unread: 0 };
    const moduleOf = (path) =>
      path
        .slice(root.length + 1)
        .replace(/(\/__init__)?\.py$/, '')
        .replaceAll('/', '.');

    for (const path of paths.filter((one) =>
      /^\s*(import|from) .*\benum\b/m.test(readFileSync(one, 'utf8')),
    )) {
      // Listing them under new names makes the script give private enums too.
      write(
        'probe.py',
        `import enum, importlib
try: module = importlib.import_module("${moduleOf(path)}")
except ImportError: module = enum
found = {"E" + k: v for k, v in vars(module).items() if isinstance(v, enum.EnumMeta) and v.__module__ != "enum"}
globals().update(found)
__all__ = list(found)`,
      );
      const imported = await enumsOfPythonFile(`${folder}/probe.py`, {
        label: 'probe',
        options: { python: executable },
      });
      const own = [...imported.declarations, ...imported.unread].filter(({ place }) => place.file === path);
      counts.modules += Number(own.length > 0);
      for (const one of own) {
        const name = one.name.slice(1);
        const isIt = (other) => other.name === name && other.place.file === path;
        const read = parsed.declarations.find(isIt);
        counts[read ? 'equal' : 'unread']++;
        if (read)
          expect(summaryOf(read), name).toEqual(
            summaryOf({ ...one, description: { ...one.description, name } }),
          );
        else expect(parsed.unread.some(isIt), `${name} in ${path} is named as unread`).toBe(true);
      }
    }
    console.info(
      `${paths.length} files:`,
      counts,
      parsed.unread.map(({ name, reason }) => `${name}: ${reason}`),
    );
    expect(parsed.unread.filter(({ name }) => !name)).toEqual([]);
    expect(counts.equal).toBeGreaterThan(15);
  });
});

const django = hasPython() && pythonWithDjango();

describe.runIf(django)('a Django project', () => {
  test('nested choices and their labels are the same, parsed and imported', async () => {
    write(
      'settings.py',
      'SECRET_KEY = "x"\nINSTALLED_APPS = ["django.contrib.contenttypes", "django.contrib.auth", "apps.shop"]',
    );
    write('apps/shop/__init__.py', '');
    write(
      'apps/shop/base.py',
      'from django.db.models import TextChoices\nclass Base(TextChoices):\n    def shout(self): return self.label.upper()',
    );
    const path = write(
      'apps/shop/models.py',
      `import enum, logging
from django.conf import settings
from django.contrib.auth import get_user_model
from django.db import models
from django.utils.translation import gettext_lazy as _, pgettext_lazy
from .base import Base

User, log = get_user_model(), logging.getLogger(__name__)
Medal = models.TextChoices("Medal", "GOLD OLD_SILVER")
Place = models.IntegerChoices("Place", "FIRST SECOND")

class Ratio(float, models.Choices):
    HALF = 0.5, "Half"

class Order(models.Model):
    class Status(Base):
        DRAFT = "draft", _("Not sent")
        ON_HOLD = "on-hold"
        PAID = enum.auto(), pgettext_lazy("money", "Paid " "up")
        TOP_10TH = enum.auto()
        __empty__ = _("(Unknown)")

    class Priority(models.IntegerChoices):
        LOW = 1, "Low"
        VERY_HIGH = 2 ** 3

    class Meta:
        ordering = ["status"]

    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE)
    status = models.CharField(max_length=9, choices=Status.choices, default=Status.DRAFT)
`,
    );
    const parsed = await python.readModule(path, diskFiles);
    expect([parsed.leavesOpen, parsed.unread, parsed.warnings]).toEqual([undefined, [], []]);
    const labelsOf = ({ description }) =>
      description.members.map(({ attributes }) => attributes.label).join();
    expect(parsed.declarations.map((one) => `${one.name}: ${labelsOf(one)}`)).toEqual([
      'Medal: Gold,Old Silver',
      'Place: First,Second',
      'Ratio: Half',
      'OrderStatus: Not sent,On Hold,Paid up,Top 10Th',
      'OrderPriority: Low,Very High',
    ]);

    vi.stubEnv('PYTHONPATH', folder);
    vi.stubEnv('DJANGO_SETTINGS_MODULE', 'settings');
    const context = { label: 'models', options: { python: django } };
    for (const imported of [
      await enumsOfPythonModule('apps.shop.models', context),
      await enumsOfPythonFile(path, context),
    ])
      expect(imported.declarations.map(summaryOf)).toEqual(parsed.declarations.map(summaryOf));
    vi.unstubAllEnvs();
  });
});
