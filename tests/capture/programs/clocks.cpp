// capture-clocks NAME: prints what a GLUT program finds of time and chance, in its first frame or in each.
#include <GL/glut.h>
#include <poll.h>
#include <semaphore.h>
#include <sys/time.h>
#include <unistd.h>

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstdio>
#include <cstring>
#include <ctime>
#include <mutex>
#include <random>
#include <string_view>
#include <thread>

namespace {

using namespace std::chrono_literals;

std::string_view scenario;
std::atomic<int> ticks;
sem_t tick_is_done;

long milliseconds() {
  static const auto start = std::chrono::steady_clock::now();
  return (std::chrono::steady_clock::now() - start) / 1ms;
}

void read_each_clock() {
  timeval day = {};
  timespec date = {};
  gettimeofday(&day, nullptr);
  clock_gettime(CLOCK_REALTIME, &date);
  const time_t now = time(nullptr);
  std::printf("%.24s %ld %ld %ld %d\n", std::ctime(&now), day.tv_usec / 1000, date.tv_nsec / 1000000,
              std::clock() / 1000, glutGet(GLUT_ELAPSED_TIME));
}

// Were these real, they would outlast the test's patience.
void sleep_in_each_way() {
  const auto say = [] { std::printf("%ld\n", milliseconds()); };
  say(), sleep(1000), say(), usleep(5000), say(), std::this_thread::sleep_for(100s), say(), poll(nullptr, 0, 100000),
      say();
  timeval time = {100, 0};
  select(0, nullptr, nullptr, nullptr, &time), say();
  for (const long until = milliseconds() + 100; milliseconds() < until;) continue;
  say();
}

void tick_by_sleeping() {
  for (;;) usleep(100000), ++ticks, sem_post(&tick_is_done);
}

void tick_by_condition() {
  std::mutex mutex;
  std::condition_variable never;
  std::unique_lock lock(mutex);
  for (;;) never.wait_for(lock, 100ms, [] { return false; }), ++ticks;
}

void tick_by_semaphore() {
  sem_t never;
  sem_init(&never, 0, 0);
  timespec due = {};
  for (clock_gettime(CLOCK_REALTIME, &due);; ++ticks) ++due.tv_sec, sem_timedwait(&never, &due);
}

void work_at_length() {
  for (std::atomic<int> step = 0; step < 20'000'000; ++step) continue;
  ++ticks;
}

void display() {
  if (scenario == "clocks") read_each_clock();
  if (scenario == "sleeps") sleep_in_each_way();
  if (scenario == "paced") sem_wait(&tick_is_done);
  if (scenario == "joins") std::thread([] { sleep(1000); }).join();
  if (scenario.find_first_of("pjtw") == 0) std::printf("%d:%d\n", glutGet(GLUT_ELAPSED_TIME), ticks.load());
  glClear(GL_COLOR_BUFFER_BIT);
  glutSwapBuffers();
}

}  // namespace

int main(int argc, char** argv) {
  scenario = argv[1];
  if (scenario == "chance") {
    srand(getpid()), srand48(getpid());
    std::printf("%d %ld %u\n", rand(), lrand48(), std::random_device()());
  }
  if (scenario == "memory") {
    void* volatile block = std::memset(std::malloc(64), 1, 64);
    std::free(block);
    block = std::malloc(64);
    std::printf("%d\n", static_cast<char*>(block)[40]);
  }
  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_DOUBLE);
  glutInitWindowSize(8, 8);
  glutCreateWindow("clocks");
  sem_init(&tick_is_done, 0, 0);
  if (scenario == "thread-sleeps" || scenario == "paced") std::thread(tick_by_sleeping).detach();
  if (scenario == "thread-condition") std::thread(tick_by_condition).detach();
  if (scenario == "thread-semaphore") std::thread(tick_by_semaphore).detach();
  if (scenario == "works") std::thread(work_at_length).detach();
  glutDisplayFunc(display);
  glutIdleFunc(glutPostRedisplay);
  glutMainLoop();
}
