import { Navigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useOrder, useSignedIn } from '../../ui';
import { HandlerHome } from './handler-home';

export default function HomePage(): ReactNode {
  const { handlerId } = useSignedIn().user;
  const order = useOrder();
  if (handlerId !== null) return <HandlerHome handlerId={handlerId} />;
  return <Navigate to="/close" search={{ order: String(order) }} replace />;
}
