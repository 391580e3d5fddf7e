"""The main window: its menus, bars and start page, and opening and closing projects."""
