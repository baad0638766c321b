"""Accounts: who is signed in, and in which role."""
