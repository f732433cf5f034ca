import type { IsoDate } from '@milkpool/figures';
import type { OrderNumber } from '@milkpool/orders';
import { ROLES, type Role } from '../core';
import { BooleanField, ChoiceField, DateField, OrderField, TextField } from '../http';
import { LONGEST_PASSWORD } from './secrets';

export class PasswordBody {
  @TextField({ max: LONGEST_PASSWORD })
  password!: string;
}

export class SignInBody extends PasswordBody {
  @TextField()
  name!: string;
}

export class SetUpBody extends SignInBody {
  @TextField({ description: 'The code that `milkpool serve` printed.' })
  code!: string;
}

export class OwnPasswordBody extends PasswordBody {
  @TextField({ max: LONGEST_PASSWORD })
  currentPassword!: string;
}

class GrantBody {
  @ChoiceField(ROLES)
  role!: Role;

  @OrderField({ list: true, optional: true, description: 'Left out or empty: every order.' })
  orders?: OrderNumber[];

  @TextField({ optional: true, description: 'For the handler role.' })
  handlerId?: string;
}

export class NewUserBody extends GrantBody {
  @TextField()
  name!: string;

  @TextField({ max: LONGEST_PASSWORD })
  password!: string;
}

export class UserChangeBody extends GrantBody {
  @BooleanField()
  disabled!: boolean;
}

export class TokenBody {
  @TextField({ max: 100, description: 'What it is for.' })
  label!: string;

  @DateField({ optional: true, description: 'The last day on which it works.' })
  expiresOn?: IsoDate;
}
