import { harness } from './project.js';

/** A parser with branches to cover, and on request an over-read behind a magic word. */
export function parser({ buggy = true, name = 'read_field', padding = '' } = {}): string {
  return harness(
    `for (size_t at = 0; at < size && at < 4; at++) {
      if (data[at] == 'a') sink++;
      else if (data[at] == 'b') sink--;
      else if (data[at] > 200) sink ^= 1;
    }
    if (size >= 4 && memcmp(data, "HARE", 4) == 0) {
      sink = ${name}(data, size);
    }`,
    `${padding}
    __attribute__((noinline)) static int ${name}(const uint8_t *data, size_t size) {
      return data[size${buggy ? '' : ' - 1'}];
    }`,
  );
}

/** A program that runs its arguments as a container without the ptrace capability would. */
export const WITHOUT_PTRACE = `#include <linux/filter.h>\n#include <linux/seccomp.h>\n#include <sys/prctl.h>\n#include <sys/syscall.h>\n#include <unistd.h>
    int main(int c, char **v) { struct sock_filter f[] = {BPF_STMT(BPF_LD | BPF_W | BPF_ABS, 0), BPF_JUMP(BPF_JMP | BPF_JEQ, SYS_ptrace, 0, 1), BPF_STMT(BPF_RET, SECCOMP_RET_ERRNO | 1), BPF_STMT(BPF_RET, SECCOMP_RET_ALLOW)};
      struct sock_fprog p = {4, f}; prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0); prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &p); return execvp(v[1], v + 1); }`;
