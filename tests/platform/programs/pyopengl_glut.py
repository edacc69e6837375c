"""The flag, by PyOpenGL's GLUT."""
from OpenGL import GL, GLU, GLUT


def display():
    print(GL.glGetString(GL.GL_RENDERER).decode(), flush=True)
    GL.glLoadIdentity()
    GLU.gluOrtho2D(0, 1, 0, 1)
    GL.glClearColor(1, 0, 0, 1)
    GL.glClear(GL.GL_COLOR_BUFFER_BIT)
    GL.glColor3f(0, 0, 1)
    GL.glEnableClientState(GL.GL_VERTEX_ARRAY)
    GL.glVertexPointer(2, GL.GL_FLOAT, 0, [0, 0, 1, 0, 1, 0.5, 0, 0.5])  # kept under the current GLX context
    GL.glDrawArrays(GL.GL_QUADS, 0, 4)
    assert GLUT.glutBitmapWidth(GLUT.GLUT_BITMAP_9_BY_15, ord("A")) == 9
    GLUT.glutSwapBuffers()
    GLUT.glutPostRedisplay()


GLUT.glutInit()
GLUT.glutInitDisplayMode(GLUT.GLUT_DOUBLE)
GLUT.glutInitWindowSize(64, 48)
GLUT.glutCreateWindow(b"flag")
GLUT.glutDisplayFunc(display)
GLUT.glutMainLoop()
